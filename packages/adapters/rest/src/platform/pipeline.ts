import type { Pipeline } from '@shallot/core';
import { sharedPipeline } from '@shallot/core/kit';

/** `rest.pipeline`. */
export const pipeline: Pipeline = sharedPipeline('rest');
