export { candidatesFor } from './candidates.ts';
export { Clues, importsOf, overhear } from './clues.ts';
export { propertyOf, type Script, scriptOf } from './code/script.ts';
export * from './code/syntax.ts';
export { assignmentOf, targetsOf, type Variable } from './code/variables.ts';
export { type Constraints, type Draw, type Generate, isNoValueError, type Kind, type Kinds } from './constraints.ts';
export { allowedValues, generatorFor } from './generator.ts';
export { wordsOf } from './names.ts';
export { type Agree, agreementsOf, type Neighbour, type Surroundings } from './neighbours/agreement.ts';
