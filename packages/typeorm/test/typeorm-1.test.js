import * as orm from 'typeorm';
import { testOn } from './suite.js';

testOn(orm);
