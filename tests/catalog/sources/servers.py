"""Catalogues on this machine: yaz-ztest, and mocks that answer as they are told."""

import socket
import socketserver
import subprocess
import threading
import time
from contextlib import contextmanager, suppress
from urllib.parse import parse_qsl, urlsplit

from catalog.sources.presets import blank_source

LOOPBACK = "127.0.0.1"


def source_at(port, protocol, **settings):
    source = blank_source(protocol)
    source.name, source.enabled, source.port, source.database = protocol, True, port, "Default"
    source.address = f"http://{LOOPBACK}:{port}/Default" if protocol == "sru" else LOOPBACK
    for name, value in settings.items():
        setattr(source, name, value)
    return source


@contextmanager
def yaz_ztest(program, log):
    with socket.create_server((LOOPBACK, 0)) as free:
        port = free.getsockname()[1]
    with subprocess.Popen([program, "-T", "-l", log, f"tcp:{LOOPBACK}:{port}"]) as process:
        try:
            while process.poll() is None:
                with suppress(ConnectionRefusedError), socket.create_connection((LOOPBACK, port)):
                    break
                time.sleep(0.02)
            yield port
        finally:
            process.kill()


class Mock(socketserver.ThreadingTCPServer):
    """Answers each request with the next of `answers`: bytes, or a function of the connection. Then it closes."""

    daemon_threads = True

    def __init__(self, *answers):
        super().__init__((LOOPBACK, 0), None)
        self.answers, self.requests, self.port = answers, [], self.server_address[1]
        threading.Thread(target=self.serve_forever, args=[0.01], daemon=True).start()

    def finish_request(self, connection, _address):
        with suppress(OSError):
            for answer in self.answers:
                self.requests.append(connection.recv(65536))
                answer(connection) if callable(answer) else connection.sendall(answer)

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()

    @property
    def parameters(self):
        """Those of the last HTTP request."""
        return dict(parse_qsl(urlsplit(self.requests[-1].split()[1].decode()).query))


def hang(connection):
    while connection.recv(1024):
        pass


def drip(opening):
    def answer(connection):
        connection.sendall(opening)
        for _ in range(1000):
            connection.sendall(b"a")
            time.sleep(0.02)

    return answer


def http(body=b"", status=200, headers=""):
    return f"HTTP/1.1 {status} X\r\nConnection: close\r\nContent-Length: {len(body)}\r\n{headers}\r\n".encode() + body


def marcxml(title, more=""):
    field = f'<datafield tag="245" ind1="0" ind2="0"><subfield code="a">{title}</subfield></datafield>'
    return f"<record><leader>00000nam a2200000 i 4500</leader>{more}{field}</record>"


def sru_reply(*records, total=None, more=""):
    wrapped = "".join(f"<record><recordData>{record}</recordData></record>" for record in records)
    count = f"<numberOfRecords>{len(records) if total is None else total}</numberOfRecords>"
    content = f"{count}<records>{wrapped}</records>{more}"
    return http(
        f'<searchRetrieveResponse xmlns="http://www.loc.gov/zing/srw/">{content}</searchRetrieveResponse>'.encode()
    )
