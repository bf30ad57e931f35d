// Dropping, pasting and sending files. Every page works without this.
'use strict';

// A drop can give several files to a field that takes one.
function validate(input) {
  const files = [...input.files];
  const tooLarge = files.find(file => file.size > input.dataset.mostMegabytes * 2 ** 20);
  const tooMany = files.length > 1 && !input.multiple;
  input.setCustomValidity(tooMany ? input.dataset.onlyOne : tooLarge ? `${tooLarge.name} – ${input.dataset.tooLarge}` : '');
  return input.reportValidity();
}

function addFiles(input, files) {
  const chosen = new DataTransfer();
  [...(input.multiple ? input.files : []), ...files].forEach(file => chosen.items.add(file));
  input.files = chosen.files;
  input.closest('.rest')?.classList.add('begun');
  input.closest('details')?.setAttribute('open', '');
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

// Where a file is only read and shown, choosing it is enough.
document.addEventListener('change', ({ target }) => {
  if (target.type === 'file' && validate(target) && target.files.length && target.form.hasAttribute('data-read-at-once')) target.form.requestSubmit();
});

function takeDrops(zone, input) {
  zone.addEventListener('dragover', event => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    input.parentElement.classList.add('over');
  });
  zone.addEventListener('dragleave', () => input.parentElement.classList.remove('over'));
  zone.addEventListener('drop', event => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    event.stopPropagation();
    input.parentElement.classList.remove('over');
    addFiles(input, event.dataTransfer.files);
    input.scrollIntoView({ block: 'nearest' });
  });
}

document.querySelectorAll('.drop').forEach(zone => takeDrops(zone, zone.querySelector('input[type=file]')));

// A saved e-mail that is dropped anywhere is a letter to record. So is a scan, on a page that takes no files of its own.
document.querySelectorAll('#letter-drop').forEach(form => {
  const hasZone = document.querySelector('.drop') !== null;
  document.addEventListener('dragover', event => { if (event.dataTransfer.types.includes('Files')) event.preventDefault(); });
  document.addEventListener('drop', event => {
    const files = [...event.dataTransfer.files];
    if (!files.length || event.target.closest?.('.drop') || (hasZone && !files.some(file => /\.(eml|msg)$/i.test(file.name)))) return;
    event.preventDefault();
    event.stopPropagation();
    form.elements.file.multiple = true;
    form.elements.file.files = event.dataTransfer.files;
    form.requestSubmit();
  }, true);
});

// Word and spreadsheets put a picture of the text beside it. A file manager puts the file's name beside the file.
function holdsText(clipboard) {
  const text = clipboard.getData('text/plain').trim();
  return text !== '' && !text.startsWith('file://')
    && [...clipboard.files].every(file => file.type.startsWith('image/') && !text.includes(file.name));
}

// Attachments can be dropped anywhere on the page, or pasted.
document.querySelectorAll('input[name=file][multiple]').forEach(input => {
  takeDrops(document.querySelector('main'), input);
  document.addEventListener('paste', event => {
    if (!event.clipboardData.files.length || holdsText(event.clipboardData)) return;
    event.preventDefault();
    addFiles(input, event.clipboardData.files);
  });
});

// Files are sent ahead of their form, which can then show how far they have got. If that fails, the form takes them along.
document.querySelectorAll('form:has(.drop)').forEach(form => {
  let busy = false;
  let plain = false;
  form.addEventListener('submit', event => {
    const inputs = [...form.querySelectorAll('input[type=file]')].filter(input => input.files.length);
    if (!inputs.length || plain) return;
    event.preventDefault();
    if (busy || !inputs.every(validate)) return;
    busy = true;
    const kept = form.querySelectorAll('input[name=kept]');
    const sending = inputs[0].parentElement.querySelector('.sending');
    const body = new FormData();
    body.append('_csrf', form.elements._csrf.value);
    body.append('kept', kept[0].value);
    inputs.forEach(input => [...input.files].forEach(file => body.append(input.name, file)));
    const request = new XMLHttpRequest();
    request.upload.onprogress = progress => { sending.querySelector('progress').value = progress.loaded / progress.total; };
    request.onloadend = () => {
      busy = false;
      plain = request.status !== 200 || !/^[\w-]+$/.test(request.responseText) || request.responseText === kept[0].value;
      if (!plain) {
        kept.forEach(field => { field.value = request.responseText; });
        inputs.forEach(input => { input.value = ''; });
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

// A draft keeps what was typed, but not files that are only chosen. So the browser asks before they are left behind.
let sentForm = null;
window.addEventListener('submit', event => { sentForm = event.defaultPrevented ? null : event.target; });
window.addEventListener('pageshow', () => { sentForm = null; });
window.addEventListener('beforeunload', event => {
  const chosen = [...document.querySelectorAll('form:has(input[name=draft]) input[type=file]')];
  if (chosen.some(input => input.files.length && input.form !== sentForm)) event.preventDefault();
});
