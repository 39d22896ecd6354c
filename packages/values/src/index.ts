export { candidatesFor } from './candidates.ts';
export { cluesIn } from './clues.ts';
export { type Constraints, type Draw, type Generate, isNoValueError, type Kind, type Kinds } from './constraints.ts';
export { generatorFor } from './generator.ts';
export { wordsOf } from './names.ts';
