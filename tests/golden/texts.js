import { frequenciesVectors } from './frequencies-json.js';
import { stableKeyVectors } from './stable-key.js';

const mapVectors = (groups, toText) =>
  Object.fromEntries(Object.entries(groups).map(([claim, vectors]) => [claim, vectors.map(toText)]));

export const goldenTexts = {
  stableKey: mapVectors(stableKeyVectors, ([, text]) => text),
  frequencies: mapVectors(frequenciesVectors, ([, text]) => text),
};

/** What a copy of core writes for the vectors, in the shape of `goldenTexts`. */
export const writeTexts = ({ stableKey, frequencies }) => ({
  stableKey: mapVectors(stableKeyVectors, ([value, , options]) => stableKey(value, options)),
  frequencies: mapVectors(frequenciesVectors, ([items, , options]) =>
    JSON.stringify(frequencies(items, options)),
  ),
});
