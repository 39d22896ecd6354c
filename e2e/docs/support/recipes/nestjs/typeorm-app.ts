import type { TestingModule } from '@nestjs/testing';

// The example that imports these is only compiled.
export declare const app: TestingModule;

export declare class Team {
  id: number;
}

export declare class User {
  id: number;
  team: Team;
}
