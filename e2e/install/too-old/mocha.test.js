const factory = require('fixturesmith/mocha').useFactories({});

it('is refused', () => {
  factory.$faker.person.fullName();
});
