package org.directedhierarchy.cli.output.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import org.apache.commons.io.output.ProxyOutputStream;

/** Standard output that fails when a write does, unless its reader has only had enough, as {@code head} does. */
public final class StandardOutput extends ProxyOutputStream {
    public StandardOutput() {
        super(new FileOutputStream(FileDescriptor.out));
    }

    @Override
    protected void handleIOException(IOException failure) throws IOException {
        if (!String.valueOf(failure.getMessage()).contains("pipe")) {
            throw failure;
        }
    }
}
