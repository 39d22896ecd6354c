const { test } = require('@playwright/test');
const { factoryFixtures } = require('fixturesmith/playwright');

test.extend(factoryFixtures({}))('is refused', ({ factory }) => factory.$faker);
