import * as orm from 'typeorm03';
import { testOn } from './suite.js';

testOn(orm);
