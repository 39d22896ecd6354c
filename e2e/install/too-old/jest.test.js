const factory = require('fixturesmith/jest').useFactories({});

it('is refused', () => {
  factory.$faker.person.fullName();
});
