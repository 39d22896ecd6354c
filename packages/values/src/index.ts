export { candidatesFor } from './candidates.ts';
export { cluesIn, overhear } from './clues.ts';
export { type Constraints, type Draw, type Generate, isNoValueError, type Kind, type Kinds } from './constraints.ts';
export { allowedValues, generatorFor } from './generator.ts';
export { wordsOf } from './names.ts';
export { type Agree, agreementsOf, type Neighbour, type Surroundings } from './neighbours/agreement.ts';
