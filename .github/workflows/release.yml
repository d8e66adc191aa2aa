name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

env:
  TURBO_TELEMETRY_DISABLED: 1

jobs:
  checks:
    uses: ./.github/workflows/checks.yml

  # While there are changesets this keeps a pull request with the next version. Merging it publishes.
  release:
    needs: checks
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: write
      pull-requests: write
      id-token: write # signs the provenance
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # changelogs cite the commit that added each changeset
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm run setup
      - run: npx --no -- turbo run build --filter=@orderwise/rxjs
      - run: node scripts/set-repository.js "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
      - uses: changesets/action@v1
        with:
          version: npx --no -- changeset version
          publish: npx --no -- changeset publish
          title: Version the packages
          commit: Version the packages
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
          NPM_CONFIG_PROVENANCE: true
