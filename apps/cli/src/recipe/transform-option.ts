import { type Recipe, TRANSFORMS, type Transform, type TransformType } from '@hatfield/render';
import { InvalidArgumentError, Option } from 'commander';
import { choiceParser } from '../flags/parsers.js';
import { readSettings, specParser } from '../flags/spec-flags.js';

type Steps = Recipe['transforms'];

const NONE = 'none';

function usageOf(type: TransformType): string {
  const { options }: Transform = TRANSFORMS[type];
  const settings = Object.entries(options).map(
    ([name, spec]) => `${name}=${spec.default ?? 'LAYER'}`,
  );
  return [type, ...settings].join(':');
}

function parseSettings(type: TransformType, texts: string[]) {
  const { options }: Transform = TRANSFORMS[type];
  const settings = readSettings(texts, Object.keys(options), `the form ${usageOf(type)}`);
  return Object.fromEntries(
    settings.map(([name, text]) => [name, specParser(options[name])(text)]),
  );
}

/** `--transform name:option=value:…`, which may be repeated. */
export function transformOption(): Option {
  const types = Object.keys(TRANSFORMS) as TransformType[];
  const parseType = choiceParser<TransformType | typeof NONE>([...types, NONE]);
  const help = `${types.join(', ')}, or ${NONE}. Repeat it for several, which apply in order and replace a recipe's own; see hatfield help transforms`;
  return new Option('--transform <name:option=value>', help).argParser(
    (text, earlier: Steps = []): Steps => {
      const [name, ...settings] = text.split(':');
      const type = parseType(name);
      if (type === NONE) return [];
      const options = parseSettings(type, settings);
      const { replacedByLayer }: Transform = TRANSFORMS[type];
      const idle = options.by && replacedByLayer?.find((key) => key in options);
      if (idle) throw new InvalidArgumentError(`Expected by or ${idle}, but not both.`);
      return [...earlier, { type, ...options }];
    },
  );
}
