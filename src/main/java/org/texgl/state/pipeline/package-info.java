/** Where the families meet the code that draws. */
package org.texgl.state.pipeline;
