export default { test: { globalSetup: 'global-setup.ts', setupFiles: ['setup.ts'] } };
