// A git install brings one package, so core is reached through it. This keeps such imports working anywhere.
export * from '@orderwise/core';
