/** Texture environments: what glTexEnv makes of each unit's texels. */
package org.texgl.environment;
