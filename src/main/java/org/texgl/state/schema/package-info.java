/** Declared state: properties, their values and legal constants, and the errors that refuse the rest. */
package org.texgl.state.schema;
