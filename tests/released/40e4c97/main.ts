// Uses every export and option that the release 40e4c97 added, and printed output.txt. Never edit this folder.
import './lists.js';
import './facets.js';
import './periods.js';
import './iso-time.js';
import './shared.js';
