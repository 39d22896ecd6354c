export { chromiumLaunchOptions } from './chromium.js';
export { freshMongoUri, startMongo, withMongo } from './mongo.js';
export { freshPostgresUrl } from './postgres.js';
export { freePort } from './process.js';
export { startServers } from './start.js';
