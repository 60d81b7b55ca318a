import { declareCases } from '../support/cases.js';
import { onServer } from '../support/database.js';

onServer((_, database) => declareCases('fixtures/cases/tables/**/*.cases', database));
