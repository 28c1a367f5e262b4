"""The office's certificate: the depot's own, or one that it signs itself and keeps."""

import ipaddress
import ssl
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID

from trainer.classroom import places
from trainer.content.files import put, read_text
from trainer.content.language import _
from trainer.content.problems import InputError, Problem

YEARS = 20


@dataclass(frozen=True)
class Certificate:
    """`fingerprint` is SHA-256, in hexadecimal. `public` is PEM, without the key."""

    file: Path
    key: Path
    fingerprint: str
    public: bytes


def depots_own(file: Path, key: Path | None = None) -> Certificate:
    """PEM, the office's own certificate first. Without `key`, the key is in the same file."""
    key = key or file
    try:
        leaf = x509.load_pem_x509_certificates(read_text(file).encode())[0]
    except ValueError:
        raise _refusal(file, _("There is no certificate here. Export it as PEM (Base64).")) from None
    if leaf.not_valid_after_utc < datetime.now(UTC):
        raise _refusal(
            file, _("The certificate ran out on {day:%d.%m.%Y}.").format(day=leaf.not_valid_after_utc)
        )
    if "PRIVATE KEY-----" not in (text := read_text(key)):
        raise _refusal(key, _("There is no private key here. Name its PEM file with --key."))
    if "ENCRYPTED" in text:
        raise _refusal(key, _("The key has a password. Export it without one."))
    try:
        ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(file, key, password="")
    except OSError as error:
        if getattr(error, "reason", "") == "KEY_VALUES_MISMATCH":
            raise _refusal(key, _("This key does not belong to the certificate.")) from None
        message = _("The certificate or its key is too weak, or is not plain PEM. Export both again.")
        raise _refusal(file, message) from None
    return Certificate(
        file, key, leaf.fingerprint(hashes.SHA256()).hex(), leaf.public_bytes(serialization.Encoding.PEM)
    )


def self_signed(names: Sequence[str]) -> Certificate:
    """Made once. It is kept when the names change, since paired PCs have pinned it."""
    path = places.folder() / "certificate.pem"
    if not path.exists():
        put(path, make(names))
    return depots_own(path)


def make(names: Sequence[str]) -> bytes:
    """A new key and its certificate, as one PEM file."""
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    subject = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, "Metro Trainer office")])
    certificate = (
        x509.CertificateBuilder(subject, subject, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))
        .not_valid_after(now + timedelta(days=365 * YEARS))
        .add_extension(x509.SubjectAlternativeName(map(_alternative, names)), critical=False)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(x509.ExtendedKeyUsage([ExtendedKeyUsageOID.SERVER_AUTH]), critical=False)
        .sign(key, hashes.SHA256())
    )
    pem = serialization.Encoding.PEM
    secret = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    return certificate.public_bytes(pem) + secret


def _alternative(name: str) -> x509.GeneralName:
    try:
        return x509.IPAddress(ipaddress.ip_address(name))
    except ValueError:
        return x509.DNSName(name)


def _refusal(path: Path, message: str) -> InputError:
    return InputError(Problem(str(path), None, message))
