import { declareCases } from './support/cases.js';

declareCases(['fixtures/**/*.cases', '!fixtures/cases/tables/**']);
