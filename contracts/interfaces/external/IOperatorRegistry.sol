// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What a collection and its console use of an OpenSea-style operator filter registry
/// @notice A registrant's entries may be changed by the registrant or by its `owner()`.
interface IOperatorRegistry {
    error AddressAlreadyFiltered(address operator);
    error AddressFiltered(address operator);
    error AddressNotFiltered(address operator);
    error AlreadyRegistered();
    error AlreadySubscribed(address subscription);
    error CannotCopyFromSelf();
    error CannotFilterEOAs();
    error CannotSubscribeToRegistrantWithSubscription(address registrant);
    error CannotSubscribeToSelf();
    error CannotSubscribeToZeroAddress();
    error CannotUpdateWhileSubscribed(address subscription);
    error CodeHashAlreadyFiltered(bytes32 codeHash);
    error CodeHashFiltered(address operator, bytes32 codeHash);
    error CodeHashNotFiltered(bytes32 codeHash);
    error NotOwnable();
    error NotRegistered(address registrant);
    error NotSubscribed();
    error OnlyAddressOrOwner();

    function register(address registrant) external;
    function subscribe(address registrant, address subscription) external;
    function unsubscribe(address registrant, bool copyExistingEntries) external;
    function updateOperator(address registrant, address operator, bool filtered) external;
    function updateCodeHash(address registrant, bytes32 codeHash, bool filtered) external;
    function isOperatorAllowed(address registrant, address operator) external view returns (bool);
    function isRegistered(address registrant) external view returns (bool);
    function subscriptionOf(address registrant) external view returns (address);
    function filteredOperators(address registrant) external view returns (address[] memory);
    function filteredCodeHashes(address registrant) external view returns (bytes32[] memory);
    function codeHashOf(address account) external view returns (bytes32);
}
