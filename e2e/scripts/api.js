import { writeFileSync } from 'node:fs';
import { readSurface, reportFile } from '../api/surface.js';

writeFileSync(reportFile, readSurface().report);
console.log(`Wrote ${reportFile}`);
