import { raise } from '../conditions/raise.js';

const CANNOT_EXECUTE = { sqlstate: '07003', sqlcode: -518 };
const QUERY_HINT = 'open a cursor over it, or write VALUES (SELECT ...) INTO ?';

export const nullText = (): never => raise({ sqlstate: '22004', sqlcode: -87 }, 'The text of the statement is null');

export const executeUnprepared = (name: string): never =>
  raise(CANNOT_EXECUTE, `The statement ${name} is not prepared`);

export const executeQuery = (name: string): never =>
  raise(CANNOT_EXECUTE, `The statement ${name} is a query: ${QUERY_HINT}`);

export const immediateQuery = (): never =>
  raise({ sqlstate: '42612', sqlcode: -84 }, `EXECUTE IMMEDIATE cannot run a query: prepare it and ${QUERY_HINT}`);

export const openUnprepared = (name: string): never =>
  raise({ sqlstate: '26501', sqlcode: -514 }, `The cursor's statement ${name} is not prepared`);

export const openNonQuery = (name: string): never =>
  raise({ sqlstate: '07005', sqlcode: -517 }, `The cursor's statement ${name} is not a query`);
