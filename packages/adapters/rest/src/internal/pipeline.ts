import { createPipeline, type Pipeline } from '@shallot/core';

/** `rest.pipeline`. */
export const pipeline: Pipeline = createPipeline();
