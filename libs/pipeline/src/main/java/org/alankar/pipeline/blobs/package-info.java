/** Where audio, spectra, references and models are kept: a folder, or S3-compatible storage. */
@NullMarked
package org.alankar.pipeline.blobs;

import org.jspecify.annotations.NullMarked;
