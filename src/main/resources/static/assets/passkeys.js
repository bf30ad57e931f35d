// Asks the device for a passkey, and sends its answer with the form.
'use strict';

document.querySelectorAll('form[data-passkey-options]').forEach(form => {
  form.hidden = !window.PublicKeyCredential?.parseRequestOptionsFromJSON;
  form.addEventListener('submit', async event => {
    event.preventDefault();
    try {
      const body = new URLSearchParams({ _csrf: form.elements._csrf.value });
      const options = await (await fetch(form.dataset.passkeyOptions, { method: 'POST', body })).json();
      const passkey = options.user
        ? await navigator.credentials.create({ publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(options) })
        : await navigator.credentials.get({ publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(options) });
      form.elements.passkey.value = JSON.stringify(passkey);
      form.submit();
    } catch {
      const fault = form.querySelector('.fault');
      fault.textContent = fault.dataset.failed;
    }
  });
});
