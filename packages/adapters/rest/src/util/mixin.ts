import { mixin } from '../message/mixin';

export = mixin;
