import type { Scope } from 'fixturesmith';
import { fromEntities } from 'fixturesmith/typeorm';
import { Column, DataSource, Entity, JoinColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';

@Entity('typeorm_teams')
export class TypeormTeam {
  @PrimaryGeneratedColumn() id!: number;
  @Column('varchar', { length: 40 }) name!: string;
}

@Entity('typeorm_users')
export class TypeormUser {
  @PrimaryGeneratedColumn() id!: number;
  @Column('varchar', { length: 40 }) name!: string;
  @ManyToOne(() => TypeormTeam, { nullable: false }) @JoinColumn({ name: 'team_id' }) team!: TypeormTeam;
}

const url = process.env.DATABASE_URL as string;
const entities = { TypeormTeam, TypeormUser };
const dataSource = new DataSource({ type: url.startsWith('mysql') ? 'mysql' : 'postgres', url, entities });

export const factories = fromEntities(dataSource, entities);
export const open = async () => void (await dataSource.initialize());
export const close = () => dataSource.destroy();

export async function createUsers(factory: Pick<Scope<typeof factories>, 'typeormUser'>) {
  const users = await factory.typeormUser.createMany(2);
  // @ts-expect-error The types have to be real, and not `any`.
  users[0].name satisfies number;
  return users.map(({ name }) => name);
}
