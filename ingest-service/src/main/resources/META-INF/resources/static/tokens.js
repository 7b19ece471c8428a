/** Shows a new API token, the one time that the server tells it. */

document.addEventListener('answered', (event) => {
  const field = document.getElementById('token');
  if (event instanceof CustomEvent && field instanceof HTMLInputElement) {
    document.getElementById('issued')?.removeAttribute('hidden');
    field.value = event.detail.token;
    field.focus();
    field.select();
  }
});
