/** One class for each family of GL state: validation, errors, queries and display lists. GL's int enums end here. */
package org.texgl.state;
