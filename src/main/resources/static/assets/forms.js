// Comforts for forms. Every page works without them.
'use strict';

document.querySelector('.problems[tabindex]')?.focus();

function closeMenus(except) {
  document.querySelectorAll('details.menu[open]').forEach(menu => { menu.open = menu.contains(except); });
}
document.addEventListener('click', event => closeMenus(event.target));
document.addEventListener('keydown', event => event.key === 'Escape' && closeMenus(null));

// The server writes the hints, so that its rules and words exist once.
document.querySelectorAll('form[data-hints]').forEach(form => {
  let timer;
  let latest = 0;
  async function refresh() {
    const asked = ++latest;
    const values = new URLSearchParams(new FormData(form));
    values.delete('description');
    values.delete('stamp');
    const answer = await fetch(form.dataset.hints, { method: 'POST', body: values }).catch(() => null);
    if (!answer?.ok || answer.redirected) return;
    const page = new DOMParser().parseFromString(await answer.text(), 'text/html');
    if (asked !== latest) return;
    page.querySelectorAll('[id]').forEach(hint => {
      const shown = document.getElementById(hint.id);
      if (shown && !shown.isEqualNode(hint)) shown.replaceChildren(...hint.childNodes);
    });
  }
  form.addEventListener('input', () => {
    clearTimeout(timer);
    timer = setTimeout(refresh, 300);
  });
  refresh();
});

// Files are sent ahead of their form, which can then show how far they have got. If that fails, the form takes them along.
document.querySelectorAll('.drop').forEach(zone => {
  const input = zone.querySelector('input[type=file]');
  const sending = zone.querySelector('.sending');
  const form = input.form;
  let busy = false;
  let plain = false;

  zone.addEventListener('dragover', event => { event.preventDefault(); zone.classList.add('over'); });
  zone.addEventListener('dragleave', () => zone.classList.remove('over'));
  zone.addEventListener('drop', event => {
    event.preventDefault();
    zone.classList.remove('over');
    const chosen = new DataTransfer();
    [...(input.multiple ? input.files : []), ...event.dataTransfer.files].forEach(file => chosen.items.add(file));
    input.files = chosen.files;
    validate();
  });

  // A drop can give several files to a field that takes one.
  function validate() {
    const files = [...input.files];
    const tooLarge = files.find(file => file.size > input.dataset.mostMegabytes * 2 ** 20);
    const tooMany = files.length > 1 && !input.multiple;
    input.setCustomValidity(tooMany ? input.dataset.onlyOne : tooLarge ? `${tooLarge.name} – ${input.dataset.tooLarge}` : '');
    return input.reportValidity();
  }

  form.addEventListener('submit', event => {
    if (!input.files.length || plain) return;
    event.preventDefault();
    if (busy || !validate()) return;
    busy = true;
    const body = new FormData();
    body.append('_csrf', form.elements._csrf.value);
    [...input.files].forEach(file => body.append('file', file));
    const request = new XMLHttpRequest();
    request.upload.onprogress = progress => { sending.querySelector('progress').value = progress.loaded / progress.total; };
    request.onloadend = () => {
      busy = false;
      plain = request.status !== 200 || !/^[\w-]+$/.test(request.responseText);
      if (!plain) {
        form.elements.kept.value = request.responseText;
        input.value = '';
      }
      const status = sending.querySelector('span');
      status.textContent = status.dataset.then;
      form.requestSubmit(event.submitter);
    };
    sending.hidden = false;
    request.open('POST', '/uploads');
    request.send(body);
  });
});

// Warns two minutes before an idle sign-in ends. Typing counts as activity.
document.querySelectorAll('[data-idle-seconds]').forEach(warning => {
  const idleMillis = warning.dataset.idleSeconds * 1000;
  let timer;
  let since;
  function start() {
    since = Date.now();
    warning.hidden = true;
    clearTimeout(timer);
    timer = setTimeout(() => { warning.hidden = false; }, Math.max(idleMillis - 120_000, idleMillis / 2));
  }
  function stay() {
    start();
    fetch('/still-here', { redirect: 'manual' }).catch(() => null);
  }
  warning.querySelector('button').addEventListener('click', stay);
  document.addEventListener('input', () => Date.now() - since > 60_000 && stay());
  start();
});
