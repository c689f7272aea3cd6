/** An example plugin: the newsvendor model. */
@NullMarked
package com.example.newsvendor;

import org.jspecify.annotations.NullMarked;
