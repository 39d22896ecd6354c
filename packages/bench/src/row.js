// Measures one row in a process of its own, so that no row warms up or pollutes the code of another.
import { writeFileSync } from 'node:fs';
import { ROWS } from './rows.js';

const [name, resultFile] = process.argv.slice(2);
const [file, measure] = ROWS[name];
const result = await (await import(`./rows/${file}`))[measure]();
writeFileSync(resultFile, JSON.stringify({ row: name, ...result }));
