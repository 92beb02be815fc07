/** texgl as native functions: upcall stubs for callers of the Foreign Function and Memory API, and for the C shims. */
package org.texgl.abi;
