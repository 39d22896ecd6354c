import { DataSource, EntitySchema } from 'typeorm';

interface Team {
  id: number;
  name: string;
}
interface User {
  id: number;
  email: string;
  team: Team;
}

const id = { type: Number, primary: true, generated: true } as const;
export const Team = new EntitySchema<Team>({ name: 'Team', columns: { id, name: { type: String } } });
export const User = new EntitySchema<User>({
  name: 'User',
  columns: { id, email: { type: String, unique: true } },
  relations: { team: { type: 'many-to-one', target: 'Team', nullable: false } },
});

export const dataSource = new DataSource({
  type: 'postgres',
  url: String(process.env.POSTGRES_URL),
  entities: [Team, User],
  synchronize: true,
});
