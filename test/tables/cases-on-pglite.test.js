import { declareCases } from '../support/cases.js';
import { onPglite } from '../support/database.js';

onPglite((_, database) => declareCases('fixtures/cases/tables/**/*.cases', database));
