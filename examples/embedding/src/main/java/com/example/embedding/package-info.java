/** The optimizer as a library, without the command line. */
@NullMarked
package com.example.embedding;

import org.jspecify.annotations.NullMarked;
