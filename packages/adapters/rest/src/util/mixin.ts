import { mixin } from '../internal/mixin';

export = mixin;
