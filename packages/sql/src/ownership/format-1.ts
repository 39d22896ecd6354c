/** Reads the proofs that 1.0 journalled, and takes stamps that can be compared with them. Nothing here may change. */

import { digest } from '@fixturesmith/core';
import type { Column, Key, Shape } from '../catalogue/shape.ts';
import type { Dialect } from '../dialects/dialect.ts';
import { borrowedTexts, isMoment, type Lens, MAX_WITNESSES, rareColumns, type Stamp, textColumns } from './stamp.ts';

type Saved = [string, string, string, number, whole: string, plain: string, strong: string[], dated: string[]];
type Taken = [string, Key, string, string, (string | null)[], unknown, string[]];

export const shortHash = (text: string): string => digest(text).slice(0, 10);

export function stampOfFormat1(dialect: Dialect, key: Key, saved: unknown[]): Stamp | undefined {
  const [era, version, address, , whole, plain, rare, dated] = saved as Saved;
  const trail = dialect.format1?.trail(era, version, address);
  return trail === undefined ? undefined : { key, trail, whole, rare, common: plain ? [plain, ...dated] : dated };
}

export function lensOfFormat1(present: Dialect, shape: Shape): Lens {
  const { summary, moment, text = present.text } = present.format1 as NonNullable<Dialect['format1']>;
  const dialect = { ...present, text };
  const rare = rareColumns(shape);
  return {
    items(alias) {
      const texts = (columns: readonly Column[]) => columns.map((column) => dialect.text(alias, column));
      const plain = [...texts(textColumns(shape)), ...borrowedTexts(dialect, shape, alias)];
      const hasPlain = plain.map((text) => `${text} is not null`).join(' or ');
      const dated = textColumns(shape).filter((column) => shape.birth && column.notNull);
      return [
        dialect.trail(shape, alias, false),
        dialect.array(texts(shape.key)),
        summary(texts(shape.raw.columns)),
        hasPlain ? `case when ${hasPlain} then ${summary(plain)} else '' end` : "''",
        dialect.array(texts(rare).map((text) => `substr(${text}, 1, 200)`)),
        shape.birth ? moment(alias, shape.birth) : 'null',
        dialect.array(texts(dated.slice(0, MAX_WITNESSES)).map((text) => summary([text]))),
      ];
    },
    read(taken) {
      const [trail, key, whole, plain, values, born, dated] = taken as Taken;
      const pattern = (column: Column) => (isMoment(shape, column) ? /\.\d*[1-9]|^\d{10}(?!000)\d{3}$/ : /.{6}/s);
      const marks = rare.flatMap((one, at) => (pattern(one).test(values[at] ?? '') ? `${one.name} ${values[at]}` : []));
      const common = [`${born} ${plain}`, ...dated.map((text, at) => `${born} ${at} ${text}`)];
      return { key, trail, whole: shortHash(whole), rare: marks.map(shortHash), common: common.map(shortHash) };
    },
  };
}

/** The columns by which a baseline of 1.0 listed the rows whose key can move. */
export function outlineOfFormat1(shape: Shape): Column[] {
  return shape.raw.columns.filter((column) => !isMoment(shape, column) && !/updated/i.test(column.name)).slice(0, 50);
}
