/** Evaluators. */
package org.texgl.state.evaluator;
