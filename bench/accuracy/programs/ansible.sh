# debian: ansible-core
serve_logins "$PORT_WEB" "$HEX_COOKIE" "$TOKEN_ISSUED"
json db_password "$PASSWORD_DB" api_token "$TOKEN_API" tls_key "$PEM_TLS" port "$PORT_WEB" >vars.json
cat >play.yml <<'END'
- hosts: all
  gather_facts: false
  tasks:
    - copy: { dest: ./app.ini, content: "[db]\nuser = shop\npassword = {{ db_password }}\n" }
    - slurp: { src: ./app.ini }
    - copy: { dest: ./tls.pem, content: "{{ tls_key }}" }
    - command: cat ./tls.pem
    - uri: { url: "http://127.0.0.1:{{ port }}/deploy", headers: { X-Auth-Token: "{{ api_token }}" }, return_content: true }
    - shell: "./migrate --user shop --password {{ db_password | quote }}"
      ignore_errors: true
END
ansible-playbook -vvv --diff -i 127.0.0.1, -c local -e ansible_python_interpreter=/usr/bin/python3 -e @vars.json play.yml &>"$LOGS/playbook.log"
