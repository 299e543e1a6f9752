package org.directedhierarchy.cli.serve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.directedhierarchy.cli.terminal.Failure;

/** The two ports on loopback, found free before Neo4j takes seconds to find them taken. */
record Ports(int bolt, int http) {
    static Ports claim(int bolt, int http) {
        if (bolt == http && bolt != 0) {
            throw Failure.usage("--bolt-port and --http-port are both " + bolt + ". They must differ.");
        }
        try (ServerSocket first = bind("--bolt-port", bolt);
                ServerSocket second = bind("--http-port", http)) {
            return new Ports(first.getLocalPort(), second.getLocalPort());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String boltUri() {
        return "bolt://127.0.0.1:" + bolt;
    }

    String browserUri() {
        return "http://127.0.0.1:" + http + "/browser/?connectURL=" + boltUri();
    }

    private static ServerSocket bind(String option, int port) {
        if (port < 0 || port > 65_535) {
            throw Failure.usage(option + " must be from 0 to 65535, but was " + port + ".");
        }
        try {
            return new ServerSocket(port, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        } catch (IOException e) {
            throw Failure.database("Port " + port + " is taken or not allowed (" + e.getMessage()
                    + "). Stop what uses it, perhaps another Neo4j, or choose another with " + option + ".");
        }
    }
}
