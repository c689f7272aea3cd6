/** The first stage of reading: bytes, their encoding, and what the user chose and is told. */
@NullMarked
package org.safetystock.io.read.source;

import org.jspecify.annotations.NullMarked;
