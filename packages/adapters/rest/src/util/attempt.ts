import { attempt } from '../internal/lazy-promise';

export = attempt;
