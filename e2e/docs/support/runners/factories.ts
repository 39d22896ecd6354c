import { fromModels } from 'fixturesmith/mongoose';
import { Team, User } from './app';

export const factories = fromModels({ Team, User });
