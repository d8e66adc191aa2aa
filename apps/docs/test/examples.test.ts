import { testSnippets } from '@orderwise/tests/snippets';
import { pages, site } from './pages';

testSnippets(pages, site);
