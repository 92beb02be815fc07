/** Carries out what the C libraries forward. */
package org.texgl.bridge;
