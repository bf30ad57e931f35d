// Comforts for forms. Every page works without them.
'use strict';

document.querySelector('.problems[tabindex]')?.focus();

function closeMenus(except) {
  document.querySelectorAll('details.menu[open]').forEach(menu => { menu.open = menu.contains(except); });
}
document.addEventListener('click', event => closeMenus(event.target));
document.addEventListener('keydown', event => event.key === 'Escape' && closeMenus(null));

function typedIn(form) {
  return new URLSearchParams([...new FormData(form)].filter(([, value]) => typeof value === 'string'));
}

// The server writes the hints, so that its rules and words exist once.
document.querySelectorAll('form[data-hints]').forEach(form => {
  let timer;
  let latest = 0;
  async function refresh() {
    const asked = ++latest;
    const values = typedIn(form);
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

// What is typed goes to the server as a draft, and at once when the page is left.
document.querySelectorAll('form:has(input[name=draft])').forEach(form => {
  let timer = null;
  function save(leaving) {
    if (timer === null) return;
    clearTimeout(timer);
    timer = null;
    fetch('/drafts', { method: 'POST', body: typedIn(form), keepalive: leaving, redirect: 'manual' }).catch(() => null);
  }
  function saveSoon() {
    timer ??= setTimeout(() => save(false), 1000);
  }
  form.addEventListener('input', saveSoon);
  // A refused form has files on the server that its draft does not name yet.
  if (document.querySelector('.problems[tabindex]') && form.querySelector('input[name=kept]')?.value) saveSoon();
  document.addEventListener('visibilitychange', () => save(true));
  window.addEventListener('pagehide', () => save(true));
});

// The note on a complaint's page unfolds when it is begun.
document.querySelectorAll('.composer').forEach(form => {
  form.classList.add('folding');
  form.addEventListener('focusin', () => form.querySelector('.rest').classList.add('begun'));
});

// A picture that cannot be shown leaves only its link.
document.querySelectorAll('img.preview').forEach(picture => {
  picture.addEventListener('error', () => picture.parentElement.remove());
  if (picture.complete && picture.currentSrc && !picture.naturalWidth) picture.parentElement.remove();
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

// A form whose answer can take a second shows that it is being worked on. A download leaves the page as it is, so it shows nothing.
document.querySelectorAll('progress.working-on').forEach(progress => {
  progress.closest('form').addEventListener('submit', sent => { progress.hidden = sent.submitter?.name === 'file'; });
  window.addEventListener('pageshow', () => { progress.hidden = true; });
});

// Who wrote a letter, and about what, decides what the rest of its page offers.
document.querySelectorAll('[data-reads-again] select').forEach(list => list.addEventListener('change', () => list.form.requestSubmit()));

document.querySelectorAll('[data-copies]').forEach(button => {
  button.hidden = !navigator.clipboard;
  button.addEventListener('click', async () => {
    await navigator.clipboard.writeText(button.form.elements[button.dataset.copies].value);
    button.textContent = button.dataset.done;
  });
});
